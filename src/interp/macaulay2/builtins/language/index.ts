import type { Topic } from "../../declarations.js";

export const languageTopics: readonly Topic[] = [];
