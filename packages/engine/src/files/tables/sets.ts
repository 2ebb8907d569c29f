/** Items, joined into sets. */
export class Sets<Item> {
  private readonly setOf = new Map<Item, Item[]>();

  join(one: Item, other: Item): void {
    const [larger, smaller] = [one, other]
      .map((item) => this.setOf.get(item) ?? [item])
      .sort((first, second) => second.length - first.length);
    if (larger[0] === smaller[0]) return;
    this.setOf.set(larger[0], larger);
    for (const item of smaller) {
      larger.push(item);
      this.setOf.set(item, larger);
    }
  }

  all(): Set<Item[]> {
    return new Set(this.setOf.values());
  }
}
