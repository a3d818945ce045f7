#!/usr/bin/env node
import { guardStreams } from "./common/output.ts";
import { runProgram } from "./program.ts";

guardStreams();
await runProgram(process.argv.slice(2));
