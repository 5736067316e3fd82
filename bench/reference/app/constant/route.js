export const GET = () => Response.json({ constant: true });
