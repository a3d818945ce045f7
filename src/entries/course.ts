/**
 * The types in which an assignment is written, and the shapes of common answers.
 *
 * @module doubling-tsp/course
 */
export type * from "../formats/assignment/assignment.ts";
export type * from "../formats/assignment/key.ts";
export { pointIn, subsetOf, tourIn } from "../formats/assignment/shapes.ts";
