import { defineConfig } from "vitest/config";
import unit from "../../vitest.config.js";

// These need the real timetables in ../shared, which are no part of the project.
export default defineConfig({ ...unit, test: { ...unit.test, include: ["tests/real/**/*.test.ts"] } });
