// Routes behind the parsers that make an array with holes of `tags[20000000]`. It tells its parent the port.
import express from "express";
import fileUpload from "express-fileupload";
import multer from "multer";
import { v } from "vetlet";
import { safeParseBody, toProblem } from "vetlet/http";

const Form = v({
  tags: v.array(v.string()).max(5),
  rows: v.array({ cells: v.array(v.number()) }).optional(),
  n: v.number().optional(),
});

async function answer(request, response) {
  const { data, error, values } = await safeParseBody(Form, request, { maxFields: 5, maxBytes: 1000 });
  response.json(error ? { status: toProblem(error).status, values } : { data });
}

const server = express()
  .post("/multer", multer().none(), answer)
  .post("/fileupload", fileUpload({ parseNested: true }), answer)
  .listen(0, "127.0.0.1", () => process.send(server.address().port));
