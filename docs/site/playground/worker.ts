// A worker serves one run. Its first message is the setup, and any other means "stop".
import { run } from "./run.ts";

const stop = new AbortController();

self.onmessage = ({ data: setup }) => {
  self.onmessage = () => stop.abort();
  run(setup, stop.signal, (news) => self.postMessage(news));
};
