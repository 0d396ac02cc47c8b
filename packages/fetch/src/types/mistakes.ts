// No name is assignable to these types. They stand in a parameter's type so that the compiler's error quotes them.

type MethodsOf<Tables, Name> = {
  [Method in keyof Tables]: Name extends keyof Tables[Method] ? Method : never
}[keyof Tables]

type Advice<Name extends string, Method> = Method extends string
  ? { mistake: `wrong method: ${Name} is called with ${Method}` }
  : never

/** For a name that is not in `Table`, but belongs to another method. The first branch lets `Written` be inferred. */
export type WrongMethod<Written extends string, Table, Tables> = Written extends never
  ? Written
  : Written extends keyof Table
    ? never
    : Advice<Written, MethodsOf<Tables, Written>>

type RequiredKeys<Init> = Init extends unknown
  ? { [Key in keyof Init]-?: undefined extends Init[Key] ? never : Key }[keyof Init] & string
  : never

/** For a call that gives no init, though this one has required members. */
export type MissingInit<Operation, Init> = Operation extends string
  ? { mistake: `missing argument: ${Operation} needs { ${RequiredKeys<Init>} }` }
  : never
