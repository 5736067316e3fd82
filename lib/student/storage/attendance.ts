// Apart from the other stores, so that a student who keeps no attendance loads nothing of it.
import { attendanceSchema, NO_ATTENDANCE } from "@/lib/model/attendance";
import { defineStore } from "./store";

export const attendanceStore = defineStore({
  name: "attendance",
  migrations: [],
  schema: attendanceSchema,
  initial: NO_ATTENDANCE,
});
