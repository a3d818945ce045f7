/**
 * The types in which an assignment is written, and the shapes of common answers.
 *
 * @module doubling-tsp/course
 */
export type * from "../course/assignment.ts";
export type * from "../course/key.ts";
export { pointIn, subsetOf, tourIn } from "../course/shapes.ts";
