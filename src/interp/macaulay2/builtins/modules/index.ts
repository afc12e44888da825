import type { Topic } from "../../declarations.js";

export const moduleTopics: readonly Topic[] = [];
