// The two scripts that Gradescope runs: one when it builds the image, and one for each submission.

/** The newest release of this line is fetched, so the image gets its security fixes. */
const NODE = "https://nodejs.org/dist/latest-v24.x";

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
  sum=$(curl -fsSL "${NODE}/SHASUMS256.txt" | grep -- "-linux-$arch.tar.gz$")
  archive=\${sum##* }
  curl -fsSLO "${NODE}/$archive"
  sha256sum -c <<<"$sum"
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
echo '{"score": 0, "output": "The grader failed. This is not your mark: tell your instructor."}' >results/results.json
chmod go-rwx source results
chmod +x source/node_modules/@esbuild/*/bin/esbuild 2>/dev/null || true
exec node source/grader.mjs "$PWD"
`;
