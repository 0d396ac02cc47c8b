// For `specwire mock`, which follows a document without generating. It is no part of the public interface.
export { createFileWatcher } from './session/file-watcher.ts'
