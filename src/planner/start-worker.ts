/** webpack finds the Worker's code by exactly this form. */
export const startWorker = (): Worker =>
  new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
