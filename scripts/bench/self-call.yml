# What a syntactic tool can do: find calls to an annotated method of the same class, whether or not anything is lost.
id: self-call
language: java
utils:
  annotated-modifiers:
    kind: modifiers
    has:
      regex: ^@(Async|Cacheable|Transactional)
rule:
  kind: method_invocation
  any:
    - pattern: $CALLEE($$$)
    - pattern: this.$CALLEE($$$)
  inside:
    stopBy: end
    kind: class_body
    has:
      kind: method_declaration
      all:
        - has:
            field: name
            pattern: $CALLEE
        - has:
            matches: annotated-modifiers
