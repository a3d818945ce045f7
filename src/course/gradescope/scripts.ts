// The two scripts that Gradescope runs: one when it builds the image, and one for each submission.

const NODE = "v22.12.0";

/** It fetches only what the image and the zip lack. */
export function setupScript(esbuildVersion: string): string {
  return `#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
export PATH="/opt/node/bin:$PATH"

if ! node -e 'const [a, b] = process.versions.node.split(".").map(Number);
    process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)' 2>/dev/null; then
  command -v curl >/dev/null || { apt-get update && apt-get install -y curl ca-certificates; }
  case "$(uname -m)" in aarch64) arch=arm64 ;; *) arch=x64 ;; esac
  archive="node-${NODE}-linux-$arch.tar.gz"
  curl -fsSLO "https://nodejs.org/dist/${NODE}/$archive"
  curl -fsSL "https://nodejs.org/dist/${NODE}/SHASUMS256.txt" | grep " $archive$" | sha256sum -c
  mkdir -p /opt/node
  tar -xzf "$archive" -C /opt/node --strip-components=1 --no-same-owner
  rm "$archive"
  hash -r
fi

chmod +x run_autograder node_modules/@esbuild/*/bin/esbuild 2>/dev/null || true
if ! node -e 'require("esbuild").transformSync("")' 2>/dev/null; then
  rm -rf node_modules
  npm install --prefix . --no-save --no-audit --no-fund esbuild@${esbuildVersion}
fi
`;
}

/** It finds the root from its own place, which is the root or `source` below it. */
export const RUN_SCRIPT = `#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
[ -d source ] || cd ..
export PATH="/opt/node/bin:$PATH"

mkdir -p results
echo '{"score": 0, "output": "The grader did not start. Tell your instructor."}' >results/results.json
# Answers run as another user, who can then read neither the solutions nor the secret.
chmod go-rwx source results
chmod +x source/node_modules/@esbuild/*/bin/esbuild 2>/dev/null || true
exec node source/grader.mjs "$PWD"
`;
