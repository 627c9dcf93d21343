/** Wrong usage or configuration. The message is written for the user, and no file has been touched. */
export class ConfigError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'ConfigError';
  }
}

/** Where a value comes from: a file or a flag, and the way to the value inside it. */
export class Place {
  readonly source: string;
  readonly #path: string;

  constructor(source: string, path = '') {
    this.source = source;
    this.#path = path;
  }

  at(key: string | number): Place {
    const step = typeof key === 'number' ? `[${key}]` : this.#path === '' ? key : `.${key}`;
    return new Place(this.source, this.#path + step);
  }

  error(problem: string, cause?: unknown): ConfigError {
    return new ConfigError([this.source, this.#path, problem].filter(Boolean).join(': '), { cause });
  }
}
