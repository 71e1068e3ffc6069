/** What the element needs of `ElementInternals`. */
export type Internals = Pick<
  ElementInternals,
  | 'form'
  | 'labels'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'checkValidity'
  | 'reportValidity'
  | 'setFormValue'
  | 'setValidity'
>;

/**
 * The element's internals, or a stand-in where apps test their pages: happy-dom has none, and jsdom has them without
 * the methods for forms. The stand-in keeps the validity, but cannot add to a form's data.
 */
export function internalsOf(host: HTMLElement): Internals {
  const native = host.attachInternals?.();
  if (typeof native?.setValidity === 'function') return native;

  let flags: ValidityStateFlags = {};
  let reason = '';
  const checkValidity = () => {
    const isValid = reason === '' || !standIn.willValidate;
    if (!isValid) host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return isValid;
  };
  const standIn: Internals = {
    get form() {
      return host.closest('form');
    },
    get labels() {
      const labels = [...(host.getRootNode() as ParentNode).querySelectorAll('label')];
      const own = labels.filter((label) => (label.htmlFor ? label.htmlFor === host.id : label.contains(host)));
      return own as unknown as NodeList;
    },
    get validity() {
      return { ...flags, valid: reason === '' } as ValidityState;
    },
    get validationMessage() {
      return reason;
    },
    get willValidate() {
      return !host.hasAttribute('disabled') && !host.hasAttribute('readonly');
    },
    checkValidity,
    reportValidity: checkValidity,
    setFormValue() {},
    setValidity(given = {}, message = '') {
      flags = given;
      reason = message;
    },
  };
  return standIn;
}
