// Rings of coefficients, as each language declares them. `generators` are the names that polynomials may use.
const prime = (p) => ({ characteristic: p, singular: `${p}`, m2: `ZZ/${p}` });

const extension = (p, minimalPolynomial) => ({
  characteristic: p,
  generators: ["a"],
  singular: `(${p},a)`,
  minimalPolynomial,
  m2: p === 0 ? `toField(QQ[a]/(${minimalPolynomial}))` : `GF(ZZ/${p}[a]/(${minimalPolynomial}))`,
});

const parameters = (p, generators) => ({
  characteristic: p,
  generators,
  singular: `(${p},${generators})`,
  m2: `frac(${p === 0 ? "QQ" : `ZZ/${p}`}[${generators}])`,
});

const galois = (p, q) => ({
  characteristic: p,
  generators: ["a"],
  singular: `(${q},a)`,
  m2: `GF(${q}, Variable => a)`,
});

export const QQ = { characteristic: 0, singular: "0", m2: "QQ" };
export const ZZ = { characteristic: 0, singular: "integer", m2: "ZZ" };
export const SMALL_PRIMES = [2, 3, 5, 7].map(prime);

/** Singular factors only below 2^29. */
export const PRIME_FIELDS = [QQ, QQ, QQ, ...SMALL_PRIMES, ...[2, 3, 101, 32003, 536870909].map(prime)];
export const LARGE_PRIMES = [2147483647, 2147483629].map(prime);
export const EXTENSIONS = [
  extension(0, "a^2+1"),
  extension(0, "a^2-2"),
  extension(0, "a^3-a-1"),
  extension(2, "a^2+a+1"),
  extension(3, "a^2-a-1"),
];
export const PARAMETERS = [parameters(0, ["a"]), parameters(0, ["a", "b"]), parameters(5, ["a"]), parameters(2, ["a"])];
export const GALOIS_FIELDS = [galois(2, 8), galois(3, 9), galois(5, 25)];
export const TOWERS = ["QQ", "ZZ/3"].map((base) => ({ generators: ["a"], m2: `${base}[a]` }));

export const FIELDS = [
  ...PRIME_FIELDS,
  ...PRIME_FIELDS,
  ...LARGE_PRIMES,
  ...LARGE_PRIMES,
  ...EXTENSIONS,
  ...PARAMETERS,
];

/** The fields over which each real system can factor, and so decompose and normalize. */
export const FACTORING = {
  singular: [...PRIME_FIELDS, ...PRIME_FIELDS, ...EXTENSIONS, ...PARAMETERS.slice(0, 2)],
  m2: PRIME_FIELDS,
};

/** Small and imperfect fields, where generic choices and separability fail. */
export const AWKWARD_FIELDS = [...EXTENSIONS, ...PARAMETERS, parameters(3, ["a"]), ...SMALL_PRIMES.slice(0, 2)];
