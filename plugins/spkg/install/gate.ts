interface Waiter {
  readonly exclusive: boolean;
  readonly admit: () => void;
}

/** A lock that builds share, and that one of them can have to itself. First come, first served. */
export class Gate {
  #holders = 0;
  #exclusive = false;
  readonly #waiting: Waiter[] = [];

  enter(exclusive: boolean): Promise<void> {
    return new Promise((admit) => {
      this.#waiting.push({ exclusive, admit });
      this.#advance();
    });
  }

  /** Lets a holder wait until it is the only one, ahead of all who have not yet entered. */
  upgrade(): Promise<void> {
    if (this.#exclusive) return Promise.resolve();
    return new Promise((admit) => {
      this.#waiting.unshift({ exclusive: true, admit });
      this.leave();
    });
  }

  leave(): void {
    this.#holders--;
    this.#exclusive = false;
    this.#advance();
  }

  #advance(): void {
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      if (this.#exclusive || (next.exclusive && this.#holders > 0)) return;
      this.#waiting.shift();
      this.#holders++;
      this.#exclusive = next.exclusive;
      next.admit();
    }
  }
}
