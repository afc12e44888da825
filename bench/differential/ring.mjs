export const VARIABLES = ["x", "y", "z", "u", "v", "s"];

export const product = (factors) => factors.map((f) => `(${f})`).join("*");

/** A source of random polynomials and ideals, as text that both languages read alike. */
export class Ring {
  constructor(random, coefficients, variableCount) {
    this.random = random;
    this.coefficients = coefficients;
    this.variables = VARIABLES.slice(0, variableCount);
  }

  scalar() {
    const { random } = this;
    const n = random.pick([1, 1, 1, -1, -1, 2, -2, 3, 5, -7]);
    const { generators } = this.coefficients;
    if (generators && random.oneIn(3)) return `(${random.pick(generators)}+${random.integer(0, 2)})`;
    return n < 0 ? `(${n})` : `${n}`;
  }

  variable() {
    return this.random.pick(this.variables);
  }

  monomial(least, most = least) {
    const factors = this.random.several(least, most, () => this.variable());
    const powers = this.variables.map((name) => [name, factors.filter((factor) => factor === name).length]);
    return powers.flatMap(([name, e]) => (e === 0 ? [] : e === 1 ? name : `${name}^${e}`)).join("*") || "1";
  }

  /** Its terms have degrees between the two bounds. */
  polynomial(least, most, terms = 3) {
    const term = () => `${this.scalar()}*${this.monomial(least, most)}`.replace(/^1\*|\*1$/, "");
    return this.random.several(Math.min(2, terms), terms, term).join("+");
  }

  form(degree, terms = 3) {
    return this.polynomial(degree, degree, terms);
  }

  /** Now and then with a zero, a constant or a repeated generator, or with none that is not zero. */
  degenerate(generators) {
    const { random } = this;
    if (!random.oneIn(6)) return generators;
    const added = random.pick(["0", "0", generators[0], generators[0], "1"]);
    return random.oneIn(8) ? ["0"] : random.shuffled([...generators, added]);
  }

  generators(most = 3) {
    return this.degenerate(this.random.several(2, most, () => this.polynomial(0, 3)));
  }

  forms(most = 4) {
    return this.degenerate(this.random.several(2, most, () => this.form(this.random.integer(2, 3))));
  }

  /** Each variable has a pure power for a lead term under a degree order. */
  finiteGenerators() {
    return this.variables.map((name) => {
      const degree = this.random.integer(2, 3);
      return `${name}^${degree}+${this.polynomial(0, degree - 1)}`;
    });
  }

  /** Generators that share factors, so that the ideal has several components, often multiple or embedded. */
  reducibleGenerators(isHomogeneous = this.random.oneIn(3)) {
    const { random } = this;
    const factor = () =>
      random.either(
        () => this.variable(),
        () => (isHomogeneous ? this.form(1, 2) : this.polynomial(0, 1, 2)),
        () => (isHomogeneous ? this.form(2, 2) : this.polynomial(0, 2)),
        () => (isHomogeneous ? this.form(2, 3) : `${this.variable()}^2+${this.scalar()}`),
      );
    const factors = random.several(4, 6, factor);
    return this.degenerate(random.several(2, 4, () => product(random.several(2, 3, () => random.pick(factors)))));
  }

  /** The same generators after a triangular change of coordinates, which hides their structure. */
  disguised(generators) {
    const { variables } = this;
    const shift = (i) => (i + 1 < variables.length ? `${this.scalar()}*${variables[i + 1]}` : this.scalar());
    const images = Object.fromEntries(variables.map((name, i) => [name, `(${name}+${shift(i)})`]));
    return generators.map((f) => f.replace(/[a-z]/g, (name) => images[name] ?? name));
  }

  /** The rows of a matrix whose entries come from `entry`, a quarter of them zero. */
  rows(rowCount, columnCount, entry) {
    const row = () => Array.from({ length: columnCount }, (_, j) => (this.random.oneIn(4) ? "0" : entry(j)));
    return Array.from({ length: rowCount }, row);
  }
}
