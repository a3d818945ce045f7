// What `dtsp course fork --seed` may change. Each twist defeats the public answer to one exercise.
import type { Twist, Variants } from "doubling-tsp/course";

const variants: Variants = (random) => {
  const oneOf = <T>(...options: T[]): T => options[Math.floor(options.length * random())];
  return [
    owners(oneOf(2, 3), oneOf(0, 0, 5, 6, 7, 8)),
    rivals(oneOf(2, 8)),
    levels(oneOf(2, 3, 5)),
    mutants(oneOf(7, 10, 13, 16)),
    crowding(oneOf(2, 3)),
    drifting(...oneOf<[string, string]>(["(i + 1)", "(i + 1)"], ["(i + 2)", "(i + 2)"])),
  ];
};
export default variants;

/** The net is coarser, and the owner is the point whose weight is nearest to `ideal`. */
function owners(m: number, ideal: number): Twist {
  const off = (x: string): string =>
    ideal ? `Math.abs(weights[${x}] - ${ideal})` : `weights[${x}]`;
  const rule = ideal
    ? `point's weight is nearer to ${ideal} than its owner's`
    : "point weighs less than its owner";
  const order = ideal ? `by how far their weight is from ${ideal}` : "by rising weight";
  const sort = `${off("x")} - ${off("y")}`;
  const [title, weights] = [
    ideal ? "A net of middling points" : "A net of light points",
    [1, 2, 3].map((k) => ideal + k),
  ];
  return {
    says: `heavy-net: a ${m}b-net, in which no ${rule}.`,
    edits: {
      "handout.md": [
        ["A net of heavy points", title],
        [
          "keeps the large ones",
          ideal ? "keeps those of a typical size" : "may keep the small ones",
        ],
        ["Return a `net`, and", `Return a ${m}b-net \`net\`, and`],
        ["are more than b apart.  ", `are more than ${m}b apart. `],
        ["net point within b of it. |", `net point within ${m}b of it. |`],
        [
          "`heavy`     | No point weighs more than its owner.             ",
          `\`preferred\` | No ${rule}.`,
        ],
        [
          "at 0, 2 and 3, with weights 3, 2 and 1",
          `at 0, ${2 * m} and ${3 * m}, with weights ${weights[0]}, ${weights[1]} and ${weights[2]}`,
        ],
        ["but is too\nheavy to be owned by it", "but its\nweight does not let that point own it"],
      ],
      "exercises/heavy-net.ts": [
        ["A net of heavy points", title],
        ["whoever covers it weighs at least as much", "whoever covers it may own it"],
        ["by falling weight", order],
        ["within b", `within ${m}b`],
        ["more than b apart", `more than ${m}b apart`],
        ["crowded(metric, net, b)", `crowded(metric, net, ${m} * b)`],
        ["d > b ?", `d > ${m} * b ?`],
        ["heavy: ", "preferred: "],
        ["no point weighs more than its owner", `no ${rule}`],
        ["weights[x] > weights[u]", `${off("x")} < ${off("u")}`],
        ["} only $", "} weighs $"],
      ],
      "solutions/heavy-net.ts": [
        ["a net of heavy points", title.toLowerCase()],
        [
          "A b-net in which every point is owned by a net point within b that weighs at least as much",
          `A ${m}b-net, with owners within ${m}b, in which no ${rule}`,
        ],
        ["weighs at least as much as it does", "has a weight that may own it"],
        ["heaviestFirst", "bestFirst"],
        ["weights[y] - weights[x]", sort],
        ["<= b", `<= ${m} * b`],
      ],
      "key/constructions.ts": [
        ["cases: weightedSpaces(1)", `cases: weightedSpaces(${m})`],
        [
          "line(0, 2), b: 2, weights: [1, 2]",
          `line(0, ${2 * m}), b: 2, weights: [${weights[1]}, ${weights[0]}]`,
        ],
        [
          "line(0, 2, 3), b: 2, weights: [3, 2, 1]",
          `line(0, ${2 * m}, ${3 * m}), b: 2, weights: [${weights.join(", ")}]`,
        ],
        ["weights[y] - weights[x]", sort],
        ["exactly b from", `exactly ${m}b from`],
        ['"<= b"', `"<= ${m} * b"`],
        ['"< b"', `"< ${m} * b"`],
        // Distances are whole, so this is a b-net, whatever the division rounds to.
        ["heavyNet(space)", `heavyNet({ ...space, b: (space.b + 0.5) / ${m} })`],
      ],
    },
  };
}

/** Rivals are r·b apart. The ratio is a power of 2, so the proof still needs strict separation. */
function rivals(r: 2 | 8): Twist {
  const [power, halvings] = r === 2 ? ["λ²", "two"] : ["λ⁴", "four"];
  const wider =
    r === 2
      ? "radius b, and each of those by"
      : "radius 4b, those by λ of radius 2b, those by λ of radius b, and each of those by";
  const reach = ["4b", `${r}b`] as const;
  const inCode = ["4 * b", `${r} * b`] as const;
  const colours = ["λ³", power] as const;
  return {
    says: `colour-net and few-colours: rivals are at most ${r}b apart, and ${power} colours are enough.`,
    edits: {
      "handout.md": [
        reach,
        colours,
        ["which is our answer to exercise 1, not yours", "which is ours, not yours"],
      ],
      "assignment.ts": [reach, colours, ["Three halvings", `${r === 2 ? "Two" : "Four"} halvings`]],
      "exercises/colour-net.ts": [reach, inCode],
      "solutions/colour-net.ts": [reach, inCode],
      "solutions/few-colours.md": [
        reach,
        colours,
        ["radius 2b, each of those by λ balls of radius\nb, and each of those by", wider],
      ],
      "key.ts": [reach, colours, ["three halvings", `${halvings} halvings`]],
      "key/constructions.ts": [
        reach,
        inCode,
        ["weightedSpaces(4), weightedSpaces(8)", `weightedSpaces(${r}), weightedSpaces(${2 * r})`],
        ["line(0, 4, 20)", `line(0, ${r}, ${5 * r})`],
      ],
    },
  };
}

/** The scales start at `c`, not at 1. */
function levels(c: number): Twist {
  const inWords = ["s^i", `${c}·s^i`] as const;
  const inCode = ["s ** i", `${c} * s ** i`] as const;
  const least = ["distances exceed 1", `distances exceed ${c}`] as const;
  return {
    says: `check-hierarchy: level i is a (${c}·s^i)-net.`,
    edits: {
      "handout.md": [least, ["an s^i-net", `a (${c}·s^i)-net`]],
      "exercises/check-hierarchy.ts": [inWords],
      "solutions/check-hierarchy.ts": [inCode, least],
      "solutions/types.ts": [["all exceed 1", `all exceed ${c}`]],
      "key/hierarchies.ts": [
        inWords,
        inCode,
        least,
        ["s^0, s^1,", `${c}, ${c}s,`],
        ["scales = [1]", `scales = [${c}]`],
        ["while (s **", `while (${c} * s **`],
        ["push(s **", `push(${c} * s **`],
        ["size), 1)", `size), ${c})`],
        ["[[0], [2], [4]]", `[[0], [${2 * c}], [${4 * c}]]`],
        // Stretching the spaces keeps ties as common as they were.
        [
          "spread: 30, whole: true }),",
          `spread: 30, whole: true }).map((metric) => {\n      return { size: metric.size, distance: (x: number, y: number) => ${c} * metric.distance(x, y) };\n    }),`,
        ],
      ],
    },
  };
}

/** One mutant is another, and the scale is too large for ties to come by chance. */
function mutants(least: number): Twist {
  const [old, fresh] = [
    "It compares a point only with the net point that was added last.",
    "It compares a point only with the last two net points added.",
  ];
  const name = ["looks-at-the-last", "looks-at-two"] as const;
  return {
    says: `net-cases: b is at least ${least}, and a mutant looks at the last two net points.`,
    edits: {
      "handout.md": [
        name,
        [old, fresh],
        ["whole number of at least 1", `whole number of at least ${least}`],
      ],
      "exercises/net-cases.ts": [
        name,
        [old, fresh],
        [
          "(distances.at(-1) ?? Infinity) > input.b",
          "distances.slice(-2).every((d) => d > input.b)",
        ],
        ["three points on a line", "three or four points on a line"],
        ["b is at least 1", `b is at least ${least}`],
        ["b >= 1", `b >= ${least}`],
        ["in shuffled order.", `in shuffled order. Then multiply them all by ${least}.`],
      ],
      "solutions/net-cases.ts": [["[place])), b }", `[${least} * place])), b: ${least} * b }`]],
      "key.ts": [
        [
          '["[place])), b }", "[2 * place])), b: 2 * b + 1 }"]',
          `["b: ${least} * b }", "b: ${least} * b + 1 }"]`,
        ],
      ],
    },
  };
}

/** The doubling constant must fall short of the count by `gap`. */
function crowding(gap: number): Twist {
  return {
    says: `crowded-ball: the doubling constant must be at most count − ${gap}.`,
    edits: {
      "handout.md": [
        ["Show that this fails for", `Show that even λ + ${gap - 1} is no bound for`],
        ["is less than `count`", `is at most \`count\` − ${gap}`],
      ],
      "exercises/crowded-ball.ts": [
        [
          "and one more that is R/2 from two of them and R from the others",
          `and ${gap} more, each R/2 from a pair of its own and R from all other points`,
        ],
        ["count: 5 +", `count: ${2 * gap + 1} +`],
        ['at most the doubling constant"', `at most the doubling constant plus ${gap - 1}"`],
        ["(metric).constant }", `(metric).constant + ${gap - 1} }`],
      ],
      "solutions/crowded-ball.ts": [
        ["λ < `count`", `λ ≤ \`count\` − ${gap}`],
        [
          "One more point lies halfway between the first two",
          `Each of ${gap} hubs lies halfway between a pair of its own`,
        ],
        ["count − 1 half", `count − ${gap} half`],
        ["const hub = count;", `const hubs = [...Array(${gap}).keys()].map((k) => count + k);`],
        [
          "Math.max(x, y) === hub && Math.min(x, y) < 2",
          "Math.max(x, y) === hubs[Math.floor(Math.min(x, y) / 2)]",
        ],
        ["subset, hub]", "subset, ...hubs]"],
      ],
    },
  };
}

/** The radius of level i has a further `factor`. It grows slowly, so that no one level has most of the drift. */
function drifting(factor: string, code: string): Twist {
  const radius = `${code} * b * s ** i`;
  const at = (level: string): string => `${factor.replace("i", level)}·b·s^${level}`;
  const sum = `r_1 + r_2 + … + r_k`;
  return {
    says: `drift: the radius of level i is ${at("i")}.`,
    edits: {
      "handout.md": [
        [
          "be a\n(b·s^i)-net of N_(i−1), not of S.",
          `be an\nr_i-net of N_(i−1), not of S, where r_i = ${at("i")}.`,
        ],
        ["further than b·s^k", "further than r_k"],
        ["b(s + s² + … + s^k)", sum],
      ],
      "exercises/drift.ts": [
        ["s: 2 + Math.floor(4 *", "s: 2 + Math.floor(3 *"],
        ["0, bs, bs + bs²", "0, r_1, r_1 + r_2"],
        ["b(s + s² + … + s^k)", sum],
        ["}·$", `}·${factor}·$`],
        ["b * s ** i", radius],
        ["map((i) => b * s ** (i + 1))", `map((below) => below + 1).map((i) => ${radius})`],
      ],
      "solutions/drift.ts": [
        ["gaps bs, bs², …", "gaps r_1, r_2, …"],
        ["b * s ** i", radius],
      ],
      "key.ts": [["0, b * s ** k)", `0, ${code.replaceAll("i", "k")} * b * s ** k)`]],
    },
  };
}
