import type { SpecifyProperty } from "doubling-tsp/course";

export const checkHierarchy: SpecifyProperty = {
  kind: "specify",
  writes: "property",
  id: "check-hierarchy",
  title: "Recognising a hierarchy",
  stars: 2,
  calls: "isHierarchy",
  hints: [
    "Do not build a hierarchy and compare: a space has many. Test the definition, one clause at a time.",
    "There are four clauses. Of each, ask which points it speaks of, and what happens at a distance of exactly s^i.",
    "At every level i: distinct net points are > s^i apart; every point of the whole space is ≤ s^i from the net; the net lies inside the one below. The last level has one point.",
  ],
  marks: {
    "independent-levels": 4,
    "keeps-ties": 4,
    "bottom-up": 4,
    "stops-early": 4,
    "loses-a-point": 4,
  },
};
