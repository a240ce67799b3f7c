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

/** A guest computes by a link. Their name tells this tab from others at the same address. */
export const guest = { link: "", name: String(Math.random()) };

/** @param {string} link */
const bearing = (link) =>
  link && { "Polarform-Link": encodeURIComponent(link), "Polarform-Guest": guest.name };

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [body] a file, or what to send as JSON
 * @param {string} [link]
 * @returns {Promise<any>}
 */
export async function call(method, path, body, link = guest.link) {
  const isFile = body instanceof Blob;
  let response;
  let answer;
  try {
    response = await fetch(`/api/${path}`, {
      method,
      headers: {
        "Content-Type": isFile ? "application/octet-stream" : "application/json",
        ...bearing(link),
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
