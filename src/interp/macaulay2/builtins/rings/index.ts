import type { Topic } from "../../declarations.js";

export const ringTopics: readonly Topic[] = [];
