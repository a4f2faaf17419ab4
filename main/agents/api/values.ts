// The plain values that the API takes and gives.

/** The address of an element: a positive integer that stays the same across restarts. 0 means "none". */
export type ScAddr = number;

/** An address, a system identifier, or an object that stands for an element, such as an action or a set. */
export type ScElement = ScAddr | string | { readonly addr: ScAddr };

export type ScLinkContent = string | number | Uint8Array;

/** How a program ended. Each code is the system identifier of the class that holds a command's result. */
export const ScResult = {
  Ok: 'sc_result_ok',
  Error: 'sc_result_error',
  ErrorInvalidParams: 'sc_result_error_invalid_params',
  ErrorInvalidType: 'sc_result_error_invalid_type',
  ErrorIo: 'sc_result_error_io',
  InvalidState: 'sc_result_invalid_state',
  ErrorNotFound: 'sc_result_error_not_found',
  ErrorNoWriteRights: 'sc_result_error_no_write_rights',
  ErrorNoReadRights: 'sc_result_error_no_read_rights',
} as const;

export type ScResult = (typeof ScResult)[keyof typeof ScResult];
