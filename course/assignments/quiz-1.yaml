format: 1
title:
  ar: الاستجواب 1
  en: Quiz 1
exercises:
- text:
    ar: لكل سؤال جواب صحيح واحد، ولا تُخصم نقاط على الخطأ.
    en: Each question has one right option. A wrong choice takes no points away.
  parts:
  - {quiz: scenario-needs-a-path, points: 3.25}
  - {quiz: projection-scope, points: 3.25}
  - {quiz: qualitative-who-and-when, points: 3.25}
  - {quiz: qualitative-when-needed, points: 3.25}
  - {quiz: short-window, points: 3.5}
  - {quiz: scenarios-distinct-and-consistent, points: 3.5}
