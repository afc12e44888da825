import type { Declaration, Topic } from "./declarations.js";

const SIGNS = { ℚ: "QQ", ℤ: "ZZ", "∞": "infinity", "∀": "all", "∃": "any", "∈": "member", "∏": "product", "∑": "sum" };

export class Registry {
  private readonly byName = new Map<string, Declaration[]>();
  private readonly synonyms = new Map<string, string>(Object.entries(SIGNS));
  private readonly optionNames = new Set<string>();

  constructor(readonly topics: readonly Topic[]) {
    for (const { declarations } of topics) {
      for (const declaration of declarations) this.add(declaration);
    }
  }

  private add(declaration: Declaration): void {
    const { name, synonyms, methods } = declaration;
    const earlier = this.byName.get(name);
    if (earlier) earlier.push(declaration);
    else this.byName.set(name, [declaration]);
    for (const synonym of synonyms ?? []) this.synonyms.set(synonym, name);
    for (const { options } of methods ?? []) {
      for (const option in options) this.optionNames.add(option);
    }
  }

  /** The name that a synonym stands for; any other name stands for itself. */
  canonical(name: string): string {
    return this.synonyms.get(name) ?? name;
  }

  declarations(name: string): readonly Declaration[] {
    return this.byName.get(name) ?? [];
  }

  isOption(name: string): boolean {
    return this.optionNames.has(name);
  }

  names(): string[] {
    return [...this.byName.keys(), ...this.synonyms.keys(), ...this.optionNames];
  }
}
