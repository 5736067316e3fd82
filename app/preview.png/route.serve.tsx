import { drawPreview } from "@/app/preview";
import { route } from "@/lib/hosting/api/respond";

export const GET = route(drawPreview);
