#include "core/solvers/milp/glpk_run.h"

#include <glpk.h>

#include <atomic>
#include <csetjmp>

namespace jitflow {

class GlpkRun::Worker {
public:
    explicit Worker(LinearModel model) : model_(std::move(model)) {}

    /// GLPK keeps its state by thread, so the problem is made, solved and freed here.
    void run() {
        glp_term_hook([](void* /*info*/, const char* /*text*/) { return 1; }, nullptr);
        // On numerical trouble GLPK aborts the program, unless its error hook jumps out.
        glp_error_hook([](void* self) { std::longjmp(static_cast<Worker*>(self)->escape_, 1); }, this);
        if (setjmp(escape_) == 0) {
            glp_prob* const problem = glp_create_prob();
            load(problem);
            if (solveRelaxation(problem))
                branch(problem);
        }
        glp_free_env();
        const std::scoped_lock lock(mutex_);
        findings_.finished = true;
        changed_.notify_all();
    }

    Findings waitFor(double seconds) {
        std::unique_lock lock(mutex_);
        changed_.wait_for(lock, std::chrono::duration<double>(seconds), [&] { return findings_.finished; });
        return findings_;
    }

    void cancel() { cancelled_ = true; }

private:
    void load(glp_prob* problem) const {
        glp_add_cols(problem, static_cast<int>(model_.variables.size()));
        for (int column = 1; const LinearModel::Variable& variable : model_.variables) {
            glp_set_col_bnds(problem, column, GLP_LO, 0, 0);
            glp_set_col_kind(problem, column, variable.binary ? GLP_BV : GLP_CV);
            glp_set_obj_coef(problem, column++, static_cast<double>(variable.cost));
        }
        for (const LinearModel::Row& row : model_.rows) {
            // GLPK counts from 1.
            std::vector<int> columns{0};
            std::vector<double> values{0};
            for (const LinearModel::Term& term : row.terms) {
                columns.push_back(term.variable + 1);
                values.push_back(row.scale.toReal(term.coefficient));
            }
            const int number = glp_add_rows(problem, 1);
            const double limit = row.scale.toReal(row.limit);
            glp_set_row_bnds(problem, number, std::array{GLP_UP, GLP_LO, GLP_FX}[static_cast<int>(row.sense)],
                             limit, limit);
            glp_set_mat_row(problem, number, static_cast<int>(row.terms.size()), columns.data(),
                            values.data());
        }
        glp_scale_prob(problem, GLP_SF_AUTO);
    }

    /// The simplex method has no callback, so it runs in short spells.
    bool solveRelaxation(glp_prob* problem) {
        glp_smcp settings;
        glp_init_smcp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        settings.tm_lim = 200;
        int status = GLP_ETMLIM;
        while (status == GLP_ETMLIM && !cancelled_)
            status = glp_simplex(problem, &settings);
        return status == 0 && glp_get_status(problem) == GLP_OPT;
    }

    void branch(glp_prob* problem) {
        glp_iocp settings;
        glp_init_iocp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        // The default would take a nearly whole choice for whole, and so a slightly late job for on time.
        settings.tol_int = 1e-8;
        settings.tol_obj = 1e-10;
        settings.cb_info = this;
        settings.cb_func = [](glp_tree* tree, void* self) { static_cast<Worker*>(self)->observe(tree); };
        if (glp_intopt(problem, &settings) == 0 && glp_mip_status(problem) == GLP_OPT) {
            noteSolution(problem);
            noteBound(glp_mip_obj_val(problem));
        }
    }

    void observe(glp_tree* tree) {
        glp_prob* const problem = glp_ios_get_prob(tree);
        if (glp_mip_status(problem) == GLP_FEAS && glp_mip_obj_val(problem) < notedCost_)
            noteSolution(problem);
        if (glp_ios_reason(tree) == GLP_ISELECT)
            noteBound(std::min(notedCost_, glp_ios_node_bound(tree, glp_ios_best_node(tree))));
        if (cancelled_)
            glp_ios_terminate(tree);
    }

    void noteSolution(glp_prob* problem) {
        notedCost_ = glp_mip_obj_val(problem);
        const std::scoped_lock lock(mutex_);
        findings_.values.resize(model_.variables.size());
        for (int column = 0; column < std::ssize(findings_.values); ++column)
            findings_.values[column] = glp_mip_col_val(problem, column + 1);
    }

    void noteBound(double bound) {
        const std::scoped_lock lock(mutex_);
        findings_.bound = std::max(findings_.bound, bound);
    }

    LinearModel model_;
    std::jmp_buf escape_{};
    double notedCost_ = std::numeric_limits<double>::infinity();
    std::atomic<bool> cancelled_ = false;
    std::mutex mutex_;
    std::condition_variable changed_;
    Findings findings_;
};

GlpkRun::GlpkRun(LinearModel model)
    : worker_(std::make_shared<Worker>(std::move(model))), thread_([worker = worker_] { worker->run(); }) {}

GlpkRun::~GlpkRun() {
    worker_->cancel();
    if (worker_->waitFor(0.05).finished)
        thread_.join();
    else
        thread_.detach();
}

GlpkRun::Findings GlpkRun::waitFor(double seconds) {
    return worker_->waitFor(seconds);
}

} // namespace jitflow
