import { test } from "vitest";
import { expectRefusal } from "./dtsp.ts";

test.each([
  ["generate tree --dimension 3", /no meaning/],
  ["generate snowflake 1000000", /too many points/],
])("dtsp %s is refused", expectRefusal);
