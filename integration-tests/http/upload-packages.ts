import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import busboy from 'busboy'
import multiparty from 'connect-multiparty'
import fileUpload from 'express-fileupload'
import expressFormidable from 'express-formidable'
import formidable from 'formidable'
import multer from 'multer'
import { afterAll } from 'vitest'

/** Each package's middleware, and how a handler reads the upload named `file` after it. */
export function useUploadPackages() {
  const folder = mkdtempSync(join(tmpdir(), 'txscope-uploads-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  const fromDisk = (path) => readFileSync(path, 'utf8')

  const withFormidable = (req, res, next) => {
    formidable({ uploadDir: folder }).parse(req, (error, _fields, files) => {
      res.locals.files = files
      next(error)
    })
  }
  const withBusboy = (req, res, next) => {
    const reads = []
    req.body = {}
    const parser = busboy({ headers: req.headers })
      .on('field', (name, value) => (req.body[name] = value))
      .on('file', (_name, file) => reads.push(text(file)))
      .on('close', () => Promise.all(reads).then(([content]) => ((res.locals.content = content), next()), next))
    req.pipe(parser)
  }

  return [
    ['multer in memory', multer().any(), (req) => String(req.files[0].buffer)],
    ['multer on disk', multer({ dest: folder }).any(), (req) => fromDisk(req.files[0].path)],
    ['express-fileupload', fileUpload(), (req) => String(req.files.file.data)],
    [
      'express-fileupload on disk',
      fileUpload({ useTempFiles: true, tempFileDir: folder }),
      (req) => fromDisk(req.files.file.tempFilePath),
    ],
    ['express-formidable', expressFormidable({ uploadDir: folder }), (req) => fromDisk(req.files.file.path)],
    ['connect-multiparty', multiparty({ uploadDir: folder }), (req) => fromDisk(req.files.file.path)],
    ['formidable', withFormidable, (_req, res) => fromDisk(res.locals.files.file[0].filepath)],
    ['busboy', withBusboy, (_req, res) => res.locals.content],
  ]
}
