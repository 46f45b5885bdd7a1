import { realpathSync, statfsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';

/** Linux's numbers for file systems that several hosts share, where WAL's shared memory is unsafe. */
const NETWORK_FILE_SYSTEMS = new Map([
  [0x6969, 'NFS'],
  [0x517b, 'SMB'],
  [0xfe534d42, 'SMB2'],
  [0xff534d42, 'CIFS'],
  [0x0bd00bd0, 'Lustre'],
  [0x47504653, 'GPFS'],
  [0x19830326, 'BeeGFS'],
  [0x00c36400, 'Ceph'],
  [0xaad7aaea, 'PanFS'],
  [0x18031977, 'Weka'],
  [0x01161970, 'GFS2'],
  [0x7461636f, 'OCFS2'],
  [0x5346414f, 'AFS'],
  [0x6b414653, 'kAFS'],
  [0x01021997, '9P'],
  [0x65735546, 'FUSE'],
]);

export function isNetworkFileSystem(type: number, realPath: string): boolean {
  return NETWORK_FILE_SYSTEMS.has(type >>> 0) || realPath.startsWith('\\\\');
}

function allowsWal(folder: string): boolean {
  if (process.env.FLOWCAL_NETWORK_FOLDER === '1') return false;
  return !isNetworkFileSystem(statfsSync(folder).type, realpathSync.native(folder));
}

/** WAL lets readers and the writer pass each other, but only on one host. */
export function chooseJournal(database: Database, isSharedWithOtherHosts: boolean): void {
  const useWal = !isSharedWithOtherHosts && allowsWal(dirname(database.name));
  database.pragma(`journal_mode = ${useWal ? 'WAL' : 'DELETE'}`);
}

/** Out of WAL mode, any client can read the file from a read-only or a network folder. */
export function leaveAsOneFile(database: Database): void {
  try {
    database.pragma('journal_mode = DELETE');
  } catch {
    // A reader or a full disk prevents it. The log then stays beside the file, which is just as whole.
  }
}

/** A commit outlasts a power cut. On macOS a plain fsync stops at the drive's cache; elsewhere the last two do nothing. */
export function syncFully(database: Database): void {
  database.exec('PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA checkpoint_fullfsync = ON');
}
