export interface BootRelease {
  boot: string;
  spring: string;
  security: string;
}

/** What Boot manages, oldest first. A patch release has a row only where a verdict changes with it. */
export const BOOT_RELEASES: readonly BootRelease[] = [
  { boot: '1.0.0', spring: '4.3.0', security: '4.2.0' },
  { boot: '2.0.0', spring: '5.0.4', security: '5.0.3' },
  { boot: '2.1.0', spring: '5.1.2', security: '5.1.1' },
  { boot: '2.2.0', spring: '5.2.0', security: '5.2.0' },
  { boot: '2.4.0', spring: '5.3.1', security: '5.4.1' },
  { boot: '2.6.0', spring: '5.3.13', security: '5.6.0' },
  { boot: '2.7.0', spring: '5.3.20', security: '5.7.1' },
  { boot: '2.7.18', spring: '5.3.31', security: '5.7.11' },
  { boot: '3.0.0', spring: '6.0.2', security: '6.0.0' },
  { boot: '3.1.0', spring: '6.0.9', security: '6.1.0' },
  { boot: '3.1.12', spring: '6.0.21', security: '6.1.9' },
  { boot: '3.2.0', spring: '6.1.1', security: '6.2.0' },
  { boot: '3.2.2', spring: '6.1.3', security: '6.2.1' },
  { boot: '3.2.6', spring: '6.1.8', security: '6.2.4' },
  { boot: '3.2.7', spring: '6.1.10', security: '6.2.5' },
  { boot: '3.3.0', spring: '6.1.8', security: '6.3.0' },
  { boot: '3.3.1', spring: '6.1.10', security: '6.3.1' },
  { boot: '3.3.3', spring: '6.1.12', security: '6.3.3' },
  { boot: '3.3.10', spring: '6.1.18', security: '6.3.8' },
  { boot: '3.4.0', spring: '6.2.0', security: '6.4.1' },
  { boot: '3.4.4', spring: '6.2.5', security: '6.4.4' },
  { boot: '3.4.9', spring: '6.2.10', security: '6.4.9' },
  { boot: '3.5.0', spring: '6.2.7', security: '6.5.0' },
  { boot: '3.5.5', spring: '6.2.10', security: '6.5.3' },
  { boot: '4.0.0', spring: '7.0.1', security: '7.0.0' },
  { boot: '4.0.1', spring: '7.0.2', security: '7.0.2' },
  { boot: '4.0.3', spring: '7.0.5', security: '7.0.3' },
  { boot: '4.1.0', spring: '7.0.8', security: '7.1.0' },
  { boot: '4.2.0', spring: '7.1.0', security: '7.2.0' },
];

export const NEWEST_BOOT = '4.2.0';

export const NEWEST_JAVAX_BOOT = '2.7.18';

/** The packages that moved from `javax` to `jakarta`; the rest of `javax` belongs to the JDK and tells nothing. */
export const MOVED_PACKAGES = [
  'persistence',
  'validation',
  'servlet',
  'transaction.Transactional',
  'annotation.PostConstruct',
  'annotation.PreDestroy',
  'annotation.Resource',
  'annotation.security',
];
