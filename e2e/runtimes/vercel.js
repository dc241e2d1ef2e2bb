// A function for Vercel's Node runtime. It answers with the value, the status of the refusal, or what was thrown.
import { v, ValidationError } from "vetlet";
import { file } from "vetlet/extras";
import { parseBody, parseJson, toProblem } from "vetlet/http";

const Upload = v({
  text: v.string().optional(),
  f: file()
    .transform(({ size }) => size)
    .optional(),
});

export default async function handler(request, response) {
  const parse = request.headers["x-json"] ? parseJson : parseBody;
  const got = await parse(Upload, request).catch((error) =>
    error instanceof ValidationError ? toProblem(error).status : error.name,
  );
  response.json({ got });
}
