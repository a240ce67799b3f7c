// Calls to the server.

export const NO_ANSWER = 0;
export const RETRY_MS = 2000;

export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {{error: string, hint?: string, field?: string}} body
   */
  constructor(status, { error, hint, field }) {
    super(hint ? `${error}; ${hint}` : error);
    this.status = status;
    /** Where in the design the fault lies, as a JSON pointer. */
    this.field = field?.replace(/^\/design/, "") ?? "";
  }

  /** Whether the same request may well succeed later. */
  get mayPass() {
    return [NO_ANSWER, 401, 500, 503].includes(this.status);
  }
}

/** Fires "expired" when the server asks for a sign-in. */
export const session = new EventTarget();

/** @type {Record<string, string>} */
const credentials = {};

/**
 * Lets a guest compute. The name tells this tab from its neighbours at the same address.
 * @param {string} token
 */
export function bearLink(token) {
  credentials["Polarform-Link"] = encodeURIComponent(token);
  credentials["Polarform-Guest"] = String(Math.random());
}

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [body] a file, or what to send as JSON
 * @returns {Promise<any>}
 */
export async function call(method, path, body) {
  const isFile = body instanceof Blob;
  let response;
  let answer;
  try {
    response = await fetch(`/api/${path}`, {
      method,
      headers: {
        "Content-Type": isFile ? "application/octet-stream" : "application/json",
        ...credentials,
      },
      body: isFile ? body : body && JSON.stringify(body),
    });
    answer = await response.json();
  } catch {
    throw new Refusal(NO_ANSWER, { error: "the studio does not answer", hint: "is it running?" });
  }
  if (response.ok) return answer;
  if (response.status === 401 && path !== "session") session.dispatchEvent(new Event("expired"));
  throw new Refusal(response.status, answer);
}

/**
 * For a catch clause: any other error is a fault in the page, and goes on up.
 * @param {unknown} error
 */
export function asRefusal(error) {
  if (error instanceof Refusal) return error;
  throw error;
}

/**
 * Runs an action, and shows its refusal in an element.
 * @param {HTMLElement} problem
 * @param {() => Promise<unknown>} action
 */
export async function reporting(problem, action) {
  problem.textContent = "";
  try {
    await action();
  } catch (error) {
    problem.textContent = asRefusal(error).message;
  }
}
