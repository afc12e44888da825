// Varieties with planted singularities. Each function gives a ring and equations, which need not be radical.
import { product, Ring, VARIABLES } from "./ring.mjs";

/** Monic in y, with a singular point wherever the centre vanishes. */
export function monicCurve(R) {
  const { random } = R;
  const centre = random.pick(["x", "x", "x", "(x+1)", "(x^2+x+1)", "(x*(x-1))"]);
  const power = (least, most) =>
    `${R.scalar()}*${centre}^${random.integer(least, centre.length > 5 ? least + 1 : most)}`;
  return random.either(
    () => `y^${random.integer(2, 5)}+${power(2, 7)}+${power(1, 4)}*y`,
    () => `(y^2+${power(1, 3)})^2+${power(3, 6)}*${random.pick(["y", "x", "(y+1)"])}`,
    () => `(y+${R.scalar()}*x^2)^${random.integer(2, 4)}+${power(3, 5)}*(x+${R.scalar()})`,
    () => `(y^2+y+1)^2+${power(2, 5)}`,
    () => `y^3+${power(1, 2)}*y^2+${power(2, 4)}*y+${power(3, 6)}`,
  );
}

export function planeCurve(random, field) {
  const R = new Ring(random, field, 2);
  const equation = random.either(
    () => monicCurve(R),
    () => monicCurve(R),
    () => `${R.form(random.integer(2, 3))}+${R.polynomial(4, 6)}`,
    () => `x^${random.integer(2, 5)}+y^${random.integer(3, 5)}+${R.polynomial(4, 6, 2)}`,
    () => product(random.several(2, 3, () => R.polynomial(1, 3))),
    () => `(${R.polynomial(0, 2)})^2+(${R.polynomial(0, 1)})^3*(${R.polynomial(0, 1)})`,
  );
  return { R, equations: [equation] };
}

export function spaceCurve(random, field) {
  const R = new Ring(random, field, 3);
  const exponent = () => random.integer(2, 3);
  const equations = random.either(
    () => [`y^2+${R.scalar()}*x^${random.integer(2, 5)}`, `z^${exponent()}+${R.polynomial(2, 3, 2)}`],
    () => [`x*y+${R.scalar()}*z^${exponent()}`, `x^${exponent()}+y^${exponent()}+${R.polynomial(2, 3, 1)}`],
    () => [planeCurve(random, field).equations[0], `z+${R.scalar()}*x*y+${R.scalar()}`],
    () =>
      minorsOf(
        R.rows(2, 3, () => R.polynomial(1, 2, 1)).map((row, i) =>
          row.map((f, j) => `${f}+${VARIABLES[(i + j) % 3]}^${1 + i * (j % 2)}`),
        ),
      ),
  );
  return { R, equations };
}

function minorsOf([top, bottom]) {
  const pairs = top.flatMap((_, j) => top.slice(0, j).map((_, i) => [i, j]));
  return pairs.map(([i, j]) => `${product([top[i], bottom[j]])}-${product([top[j], bottom[i]])}`);
}

export function surface(random, field) {
  const R = new Ring(random, field, random.oneIn(5) ? 4 : 3);
  const small = () =>
    random.either(
      () => R.variable(),
      () => R.polynomial(0, 2, 2),
    );
  const equation = random.either(
    () => `z^${random.integer(2, 3)}+(${small()})^2*(${small()})`,
    () => `x^2*(${small()})+x*y*(${small()})+y^2*(${small()})`,
    () => `z^${random.integer(2, 4)}+${R.scalar()}*x^${random.integer(1, 4)}*y^${random.integer(2, 4)}`,
    () => `z^3+${R.monomial(2, 3)}*z+${R.polynomial(3, 4, 2)}`,
    () => R.form(4),
  );
  return { R, equations: [equation] };
}

/** Binomials, whose components are toric. */
export function toricVariety(random, field) {
  const R = new Ring(random, field, random.integer(3, 5));
  const binomial = (i) => `${R.variables.at(-1 - i)}^${random.integer(2, 3)}-${R.monomial(2, 4)}`;
  return { R, equations: random.several(2, R.variables.length === 5 ? 3 : 2, binomial) };
}

/** The product of two or three ideals, mostly of different dimensions. */
export function union(random, field) {
  const R = new Ring(random, field, random.integer(2, 4));
  const part = () => random.several(1, 2, () => R.polynomial(random.oneIn(3) ? 0 : 1, random.integer(1, 3), 2));
  const parts = random.several(2, 3, part);
  return { R, equations: parts.reduce((all, next) => all.flatMap((f) => next.map((g) => product([f, g])))) };
}

/** Points, one variable, or an unused variable. */
export function degenerateVariety(random, field) {
  const R = new Ring(random, field, random.integer(1, 3));
  if (R.variables.length === 3) return { R, equations: planeCurve(random, field).equations };
  return { R, equations: R.finiteGenerators() };
}

const KINDS = [
  planeCurve,
  planeCurve,
  spaceCurve,
  spaceCurve,
  surface,
  surface,
  toricVariety,
  union,
  degenerateVariety,
];

export const variety = (random, field) => random.pick(KINDS)(random, field);

/** The graph of a polynomial map, which gives its image when the `parameters`, the last variables, are eliminated. */
export function parametrized(random, field) {
  const parameters = random.pick([["s"], ["v", "s"]]);
  const count = random.integer(parameters.length + 1, 4);
  const power = (least, most) => `s^${random.integer(least, most)}`;
  const isToric = random.oneIn(2);
  const coordinate = (i) => {
    if (parameters.length === 1) return isToric ? power(3 + i, 5 + 2 * i) : `${power(2 + i, 4 + i)}+${power(2, 5)}`;
    if (i < 2) return `${parameters[i]}^${random.integer(1, 3)}`;
    return `v^${random.integer(1, 3)}*${power(1, 3)}${isToric ? "" : `+${power(2, 3)}`}`;
  };
  const R = new Ring(random, field, count);
  const equations = R.variables.map((name, i) => `${name}-(${coordinate(i)})`);
  return { R, parameters, equations };
}

/** Covers of a singular curve, and hypersurfaces that are singular along a curve that is no line. */
export function deepVariety(random, field) {
  const R = new Ring(random, field, 3);
  const plane = new Ring(random, field, 2);
  const [f, g] = [`x^2+${R.polynomial(1, 2, 2)}`, `${R.polynomial(1, 2, 2)}`];
  const small = () => R.polynomial(0, 1, 2);
  const equations = random.either(
    () => [monicCurve(plane), `z^2+${plane.polynomial(1, 3, 2)}`],
    () => [`z^${random.integer(2, 3)}+(${plane.polynomial(1, 3)})^2*(${plane.polynomial(0, 2)})`],
    () => [`(${f})^2*(${small()})+(${g})^${random.integer(2, 3)}*(${small()})`],
    () => [monicCurve(plane).replace(/x\^/g, "z*x^")],
  );
  return { R, equations };
}
