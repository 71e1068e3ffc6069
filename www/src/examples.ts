import { PEOPLE } from './site/people.ts';

/** The first one opens the page. */
export const EXAMPLES = [
  {
    title: 'This sprint',
    query:
      'sprint IN openSprints() AND status IN ("In Progress", "In Review") AND priority >= Medium\nORDER BY priority DESC',
  },
  { title: 'My work', query: 'assignee = currentUser() AND resolution IS EMPTY ORDER BY due' },
  { title: 'People', query: `assignee IN (${PEOPLE.mira.id}, ${PEOPLE.jonas.id}) AND reporter != ${PEOPLE.aiko.id}` },
  { title: 'Text search', query: 'summary ~ "crash*" OR summary ~ login OR labels = speed' },
  { title: 'Dates', query: 'created >= -14d AND due <= endOfWeek("+1w") ORDER BY due ASC' },
  { title: 'Template', query: 'project = {{project}} AND status IN ({{statuses}}) AND created >= -{{days}}d' },
  { title: 'Needs fixing', query: 'type == Bug AND status = In Progress AND priorty >= “High”' },
  {
    title: 'Needs formatting',
    query:
      'project in(APP,API)and(type=Bug and priority>=High or "Story Points">5 and(labels=maps or assignee is empty)and created>-30d)order by updated desc',
  },
  { title: 'Refused by the server', query: 'project IN (APP, MOBILE) AND status = "In Progress"' },
  { title: 'History', query: 'status WAS "In Review" BY currentUser() DURING (startOfMonth(), now())' },
] as const;
