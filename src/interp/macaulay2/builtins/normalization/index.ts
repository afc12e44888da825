import type { Topic } from "../../declarations.js";

export const normalizationTopics: readonly Topic[] = [];
