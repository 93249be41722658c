/** LoopBack decorators that only record metadata until the application mounts their component. */
export interface RequiredComponent {
  from: string;
  decorator: RegExp;
  component: string;
  /** Names by which an application does the component's work by hand. */
  substitutes: string[];
  /** Completes "`remove` ...". */
  consequence: string;
}

export const REQUIRED_COMPONENTS: RequiredComponent[] = [
  {
    from: '@loopback/authorization',
    decorator: /^authorize(\.(?!skip|allowAll$)|$)/,
    component: 'AuthorizationComponent',
    substitutes: ['AuthorizationInterceptor', 'getAuthorizationMetadata'],
    consequence: 'runs for every caller',
  },
  {
    from: '@loopback/authentication',
    decorator: /^authenticate$/,
    component: 'AuthenticationComponent',
    substitutes: [
      'AuthenticateActionProvider',
      'AuthenticationMiddlewareProvider',
      'getAuthenticateMetadata',
    ],
    consequence: 'runs for anonymous callers',
  },
];
