format: 1
title:
  ar: الاستجواب 3
  en: Quiz 3
exercises:
- text:
    ar: لكل سؤال جواب صحيح واحد، ولا تُخصم نقاط على الخطأ.
    en: Each question has one right option. A wrong choice takes no points away.
  parts:
  - {quiz: seasonal-component, points: 3.25}
  - {quiz: scenarios-distinct-and-plausible, points: 3.25}
  - {quiz: panel-meets-and-debates, points: 3.25}
  - {quiz: delphi-no-debate, points: 3.25}
  - {quiz: econometric-basis, points: 3.5}
  - {quiz: error-term-form, points: 3.5}
