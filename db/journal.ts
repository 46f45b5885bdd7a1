import { realpathSync, statfsSync } from 'node:fs';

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

export function allowsWal(folder: string): boolean {
  if (process.env.FLOWCAL_NETWORK_FOLDER === '1') return false;
  return !isNetworkFileSystem(statfsSync(folder).type, realpathSync.native(folder));
}
