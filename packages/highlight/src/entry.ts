export type Load = () => Promise<{ default: (prism: unknown) => void }>

/** A grammar's id and aliases in one string, its loader (none if built in), and what it needs. */
export type Entry = [names: string, load: Load | null, ...needs: string[]]
