import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { ALLOWANCE } from "./limits.ts";

/** A program that Linux offers, which confines the command that follows it. */
interface Layer {
  readonly name: "other-user" | "no-network" | "kernel-limits";
  readonly program: string;
  flags(seconds: number): string[];
}

const NOBODY = 65534;

const LAYERS: readonly Layer[] = [
  {
    name: "other-user",
    program: "setpriv",
    flags: () => [`--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups", "--no-new-privs"],
  },
  {
    name: "no-network",
    program: "unshare",
    flags: () => ["--user", "--net", "--pid", "--fork", "--kill-child"],
  },
  {
    name: "kernel-limits",
    program: "prlimit",
    flags: (seconds) => [
      `--cpu=${Math.ceil(seconds)}`,
      // More than the heap's limit, so that a full heap is reported as one.
      `--data=${2 * ALLOWANCE.processMegabytes * 2 ** 20}`,
      "--core=0",
    ],
  },
];

let working: readonly Layer[] | undefined;

/** The names of the layers that work here, beyond what Node itself gives everywhere. */
export function isolation(): Layer["name"][] {
  return workingLayers().map((layer) => layer.name);
}

/** The command that starts Node as tightly confined as this system allows. */
export function confinedNode(seconds: number): string[] {
  const flags = process.allowedNodeEnvironmentFlags;
  return [
    ...wrapped(workingLayers(), seconds),
    // With no --allow flag, this denies every file, process, worker and addon.
    flags.has("--permission") ? "--permission" : "--experimental-permission",
    "--no-warnings",
    "--disallow-code-generation-from-strings",
    `--max-old-space-size=${ALLOWANCE.megabytes}`,
    // Helper threads would make the processor time depend on the machine's cores.
    "--v8-pool-size=1",
  ];
}

/** The command that starts a program of ours under the kernel's limits, if there are any. */
export function limited(program: string, seconds: number): string[] {
  const layers = workingLayers().filter(({ name }) => name === "kernel-limits");
  return wrapped(layers, seconds, program);
}

/** The seconds to wait on the wall. Where the kernel ends a loop, they allow for any load. */
export function patienceFor(seconds: number): number {
  return isolation().includes("kernel-limits") ? 60 + 20 * seconds : 10 + 4 * seconds;
}

function workingLayers(): readonly Layer[] {
  working ??= process.platform === "linux" && !process.env.DTSP_NODE_ONLY ? probe() : [];
  return working;
}

/** A layer may be missing or forbidden, or hide Node itself, so only trying it tells. */
function probe(): readonly Layer[] {
  const works = (layers: readonly Layer[]): boolean => {
    const [program, ...args] = wrapped(layers, 60);
    return spawnSync(program, [...args, "--version"], { env: {}, stdio: "ignore" }).status === 0;
  };
  const kept: Layer[] = [];
  for (const layer of LAYERS) if (works([...kept, layer])) kept.push(layer);
  return kept;
}

function wrapped(layers: readonly Layer[], seconds: number, last = process.execPath): string[] {
  const pathOf = (program: string): string =>
    existsSync(`/usr/bin/${program}`) ? `/usr/bin/${program}` : `/bin/${program}`;
  const prefix = layers.flatMap((layer) => [pathOf(layer.program), ...layer.flags(seconds)]);
  return [...prefix, last];
}
