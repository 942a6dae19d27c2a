#include "render/gl/query.h"

#include <epoxy/gl.h>

namespace loam::gl {

Query::Query(Enum target) : target_(target) {
    Name created = 0;
    glCreateQueries(target, 1, &created);
    handle_ = {created, [](Name query) { glDeleteQueries(1, &query); }};
}

Query::Scope::Scope(const Query& query) : target_(query.target_) {
    glBeginQuery(target_, query.name());
}

Query::Scope::~Scope() {
    glEndQuery(target_);
}

OnlyIf::OnlyIf(const Query& query) {
    glBeginConditionalRender(query.name(), GL_QUERY_WAIT);
}

OnlyIf::~OnlyIf() {
    glEndConditionalRender();
}

}  // namespace loam::gl
