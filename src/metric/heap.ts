/** A binary min-heap of whole numbers by key. It allocates only when it has to grow. */
export class Heap {
  size = 0;
  private keys = new Float64Array(16);
  private items = new Int32Array(16);

  get topKey(): number {
    return this.keys[0];
  }

  get top(): number {
    return this.items[0];
  }

  clear(): void {
    this.size = 0;
  }

  push(key: number, item: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, items } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      items[at] = items[parent];
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  /** Removes and returns the item with the least key. */
  pop(): number {
    const item = this.top;
    this.size--;
    this.replaceTop(this.keys[this.size], this.items[this.size]);
    return item;
  }

  /** A pop and a push for the price of one. */
  replaceTop(key: number, item: number): void {
    const { keys, items, size } = this;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = item;
  }

  private grow(): void {
    const { keys, items } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.items = new Int32Array(2 * items.length);
    this.keys.set(keys);
    this.items.set(items);
  }
}
