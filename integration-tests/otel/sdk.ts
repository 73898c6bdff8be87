import { createRequire } from 'node:module'
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'

export const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()

new PgInstrumentation({ ignoreConnectSpans: true })
// The instrumentation patches pg's classes when it sees `require`, which the test runner's imports bypass.
createRequire(import.meta.url)('pg')

class OnDemandReader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** A meter provider of the test's own, and a way to read the data points of one of its metrics. */
export function createMeters() {
  const reader = new OnDemandReader()
  const meterProvider = new MeterProvider({ readers: [reader] })
  const metrics = async () => (await reader.collect()).resourceMetrics.scopeMetrics.flatMap(({ metrics }) => metrics)
  const points = async (name) => (await metrics()).find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? []
  return { meterProvider, metrics, points }
}

/** The finished spans beneath `parent`: a statement as its text, and any other as `{ name: children }`. */
export function treeBeneath(parent) {
  return exporter
    .getFinishedSpans()
    .filter((span) => span.parentSpanContext?.spanId === parent.spanContext().spanId)
    .map((span) => span.attributes['db.query.text'] ?? { [span.name]: treeBeneath(span) })
}

export function spanNamed(name) {
  return exporter.getFinishedSpans().find((span) => span.name === name)
}
