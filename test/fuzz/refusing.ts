/** Runs an action, which may throw only this kind of error. */
export function refusing(Refusal, action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}
