/** A value's place in a {@link Line}. */
export interface Place<T> {
  readonly value: T
  previous: Place<T> | undefined
  next: Place<T> | undefined
}

/** First in, first out, and anyone can leave in constant time. An array or a Set would slow down as the line grows. */
export class Line<T> {
  first: Place<T> | undefined
  #last: Place<T> | undefined

  push(value: T): Place<T> {
    const place: Place<T> = { value, previous: this.#last, next: undefined }
    if (this.#last) this.#last.next = place
    else this.first = place
    this.#last = place
    return place
  }

  shift(): T | undefined {
    const { first } = this
    if (first) this.remove(first)
    return first?.value
  }

  /** Does nothing if `place` has left already. It is unlinked, so that whoever keeps it keeps no other value alive. */
  remove(place: Place<T>): void {
    const { previous, next } = place
    if (!previous && this.first !== place) return
    if (previous) previous.next = next
    else this.first = next
    if (next) next.previous = previous
    else this.#last = previous
    place.previous = undefined
    place.next = undefined
  }
}
