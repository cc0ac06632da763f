import * as S from 'effect/Schema';

const SignUp = S.Struct({
  name: S.String.check(S.isMinLength(3)),
  email: S.String.check(S.isPattern(/^[^\s@]+@[^\s@]+$/)),
  password: S.String.check(S.isMinLength(12)),
  age: S.Int.check(S.isGreaterThanOrEqualTo(18)),
  plan: S.Literals(['free', 'pro', 'team']),
  terms: S.Literal(true),
});

export const schema = S.decodeUnknownResult(SignUp, { onExcessProperty: 'error' });
