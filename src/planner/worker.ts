import { expose } from "comlink";
import { runJob } from "./serve-jobs.ts";

expose(runJob);
