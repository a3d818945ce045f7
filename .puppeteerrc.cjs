// Diagrams use the Chromium already on the machine, so installing must not download one.
module.exports = { skipDownload: true };
