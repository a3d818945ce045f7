// A realm on a thread of its own, so that several answers can run at once.
import { parentPort, workerData } from "node:worker_threads";
import { openRealm } from "./realm.ts";

openRealm(workerData).then((realm) => {
  parentPort?.on("message", ([name, args]) => parentPort?.postMessage(realm(name, args)));
});
