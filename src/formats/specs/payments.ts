import * as messages from "../../base/default-messages.js";
import type { FormatSpec } from "../../base/text.js";
import { format } from "./format.js";

/** A card number of 12 to 19 digits with a right Luhn check digit. Single spaces or hyphens may stand between. */
export const creditCard = (): FormatSpec =>
  format("credit-card", messages.NOT_CREDIT_CARD, "\\d(?:[ -]?\\d){11,18}", { test: passesLuhn });

function passesLuhn(text: string): boolean {
  const digits = [...text.replace(/\D/g, "")].reverse().map(Number);
  const terms = digits.map((digit, index) => (index % 2 ? digit * 2 - (digit > 4 ? 9 : 0) : digit));
  return terms.reduce((sum, term) => sum + term) % 10 === 0;
}

/** An IBAN in upper case with right ISO 13616 check digits. Single spaces may stand between its groups. */
export const iban = (): FormatSpec =>
  format("iban", messages.NOT_IBAN, "[A-Z]{2}(?:0[2-9]|[1-8]\\d|9[0-8])(?: ?[A-Z\\d]){11,30}", {
    test: passesMod97,
  });

function passesMod97(text: string): boolean {
  const rotated = (text.slice(4) + text.slice(0, 4)).replaceAll(" ", "");
  return BigInt(rotated.replace(/[A-Z]/g, (letter) => `${parseInt(letter, 36)}`)) % 97n === 1n;
}
